/**
 */
package org.pulsearray.model.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.pulsearray.model.MetricLimit;
import org.pulsearray.model.ModelPackage;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Metric Limit</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.pulsearray.model.impl.MetricLimitImpl#getMetric <em>Metric</em>}</li>
 *   <li>{@link org.pulsearray.model.impl.MetricLimitImpl#getAtLeast <em>At Least</em>}</li>
 *   <li>{@link org.pulsearray.model.impl.MetricLimitImpl#getAtMost <em>At Most</em>}</li>
 * </ul>
 *
 * @generated
 */
public class MetricLimitImpl extends PartImpl implements MetricLimit {
	/**
	 * The default value of the '{@link #getMetric() <em>Metric</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMetric()
	 * @generated
	 * @ordered
	 */
	protected static final String METRIC_EDEFAULT = "steered_fidelity";

	/**
	 * The cached value of the '{@link #getMetric() <em>Metric</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMetric()
	 * @generated
	 * @ordered
	 */
	protected String metric = METRIC_EDEFAULT;

	/**
	 * The default value of the '{@link #getAtLeast() <em>At Least</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAtLeast()
	 * @generated
	 * @ordered
	 */
	protected static final double AT_LEAST_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getAtLeast() <em>At Least</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAtLeast()
	 * @generated
	 * @ordered
	 */
	protected double atLeast = AT_LEAST_EDEFAULT;

	/**
	 * This is true if the At Least attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean atLeastESet;

	/**
	 * The default value of the '{@link #getAtMost() <em>At Most</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAtMost()
	 * @generated
	 * @ordered
	 */
	protected static final double AT_MOST_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getAtMost() <em>At Most</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAtMost()
	 * @generated
	 * @ordered
	 */
	protected double atMost = AT_MOST_EDEFAULT;

	/**
	 * This is true if the At Most attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean atMostESet;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected MetricLimitImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ModelPackage.Literals.METRIC_LIMIT;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getMetric() {
		return metric;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setMetric(String newMetric) {
		String oldMetric = metric;
		metric = newMetric;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.METRIC_LIMIT__METRIC, oldMetric, metric));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getAtLeast() {
		return atLeast;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setAtLeast(double newAtLeast) {
		double oldAtLeast = atLeast;
		atLeast = newAtLeast;
		boolean oldAtLeastESet = atLeastESet;
		atLeastESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.METRIC_LIMIT__AT_LEAST, oldAtLeast, atLeast, !oldAtLeastESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetAtLeast() {
		double oldAtLeast = atLeast;
		boolean oldAtLeastESet = atLeastESet;
		atLeast = AT_LEAST_EDEFAULT;
		atLeastESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, ModelPackage.METRIC_LIMIT__AT_LEAST, oldAtLeast, AT_LEAST_EDEFAULT, oldAtLeastESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetAtLeast() {
		return atLeastESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getAtMost() {
		return atMost;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setAtMost(double newAtMost) {
		double oldAtMost = atMost;
		atMost = newAtMost;
		boolean oldAtMostESet = atMostESet;
		atMostESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.METRIC_LIMIT__AT_MOST, oldAtMost, atMost, !oldAtMostESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetAtMost() {
		double oldAtMost = atMost;
		boolean oldAtMostESet = atMostESet;
		atMost = AT_MOST_EDEFAULT;
		atMostESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, ModelPackage.METRIC_LIMIT__AT_MOST, oldAtMost, AT_MOST_EDEFAULT, oldAtMostESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetAtMost() {
		return atMostESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case ModelPackage.METRIC_LIMIT__METRIC:
				return getMetric();
			case ModelPackage.METRIC_LIMIT__AT_LEAST:
				return getAtLeast();
			case ModelPackage.METRIC_LIMIT__AT_MOST:
				return getAtMost();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eSet(int featureID, Object newValue) {
		switch (featureID) {
			case ModelPackage.METRIC_LIMIT__METRIC:
				setMetric((String)newValue);
				return;
			case ModelPackage.METRIC_LIMIT__AT_LEAST:
				setAtLeast((Double)newValue);
				return;
			case ModelPackage.METRIC_LIMIT__AT_MOST:
				setAtMost((Double)newValue);
				return;
		}
		super.eSet(featureID, newValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eUnset(int featureID) {
		switch (featureID) {
			case ModelPackage.METRIC_LIMIT__METRIC:
				setMetric(METRIC_EDEFAULT);
				return;
			case ModelPackage.METRIC_LIMIT__AT_LEAST:
				unsetAtLeast();
				return;
			case ModelPackage.METRIC_LIMIT__AT_MOST:
				unsetAtMost();
				return;
		}
		super.eUnset(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean eIsSet(int featureID) {
		switch (featureID) {
			case ModelPackage.METRIC_LIMIT__METRIC:
				return METRIC_EDEFAULT == null ? metric != null : !METRIC_EDEFAULT.equals(metric);
			case ModelPackage.METRIC_LIMIT__AT_LEAST:
				return isSetAtLeast();
			case ModelPackage.METRIC_LIMIT__AT_MOST:
				return isSetAtMost();
		}
		return super.eIsSet(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String toString() {
		if (eIsProxy()) return super.toString();

		StringBuilder result = new StringBuilder(super.toString());
		result.append(" (metric: ");
		result.append(metric);
		result.append(", atLeast: ");
		if (atLeastESet) result.append(atLeast); else result.append("<unset>");
		result.append(", atMost: ");
		if (atMostESet) result.append(atMost); else result.append("<unset>");
		result.append(')');
		return result.toString();
	}

} //MetricLimitImpl
