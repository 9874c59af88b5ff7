/**
 */
package org.pulsearray.model.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.pulsearray.model.Adjustment;
import org.pulsearray.model.ModelFactory;
import org.pulsearray.model.ModelPackage;

import org.pulsearray.model.units.Triple;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Adjustment</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.pulsearray.model.impl.AdjustmentImpl#getWeight <em>Weight</em>}</li>
 *   <li>{@link org.pulsearray.model.impl.AdjustmentImpl#getDelay <em>Delay</em>}</li>
 *   <li>{@link org.pulsearray.model.impl.AdjustmentImpl#getPhase <em>Phase</em>}</li>
 *   <li>{@link org.pulsearray.model.impl.AdjustmentImpl#getSubarray <em>Subarray</em>}</li>
 *   <li>{@link org.pulsearray.model.impl.AdjustmentImpl#getNormal <em>Normal</em>}</li>
 *   <li>{@link org.pulsearray.model.impl.AdjustmentImpl#getRoll <em>Roll</em>}</li>
 *   <li>{@link org.pulsearray.model.impl.AdjustmentImpl#isOff <em>Off</em>}</li>
 * </ul>
 *
 * @generated
 */
public abstract class AdjustmentImpl extends PartImpl implements Adjustment {
	/**
	 * The default value of the '{@link #getWeight() <em>Weight</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getWeight()
	 * @generated
	 * @ordered
	 */
	protected static final double WEIGHT_EDEFAULT = ((Double)ModelFactory.eINSTANCE.createFromString(ModelPackage.eINSTANCE.getNumber(), "1")).doubleValue();

	/**
	 * The cached value of the '{@link #getWeight() <em>Weight</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getWeight()
	 * @generated
	 * @ordered
	 */
	protected double weight = WEIGHT_EDEFAULT;

	/**
	 * The default value of the '{@link #getDelay() <em>Delay</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDelay()
	 * @generated
	 * @ordered
	 */
	protected static final double DELAY_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getDelay() <em>Delay</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDelay()
	 * @generated
	 * @ordered
	 */
	protected double delay = DELAY_EDEFAULT;

	/**
	 * The default value of the '{@link #getPhase() <em>Phase</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPhase()
	 * @generated
	 * @ordered
	 */
	protected static final double PHASE_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getPhase() <em>Phase</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPhase()
	 * @generated
	 * @ordered
	 */
	protected double phase = PHASE_EDEFAULT;

	/**
	 * The default value of the '{@link #getSubarray() <em>Subarray</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSubarray()
	 * @generated
	 * @ordered
	 */
	protected static final String SUBARRAY_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getSubarray() <em>Subarray</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSubarray()
	 * @generated
	 * @ordered
	 */
	protected String subarray = SUBARRAY_EDEFAULT;

	/**
	 * The default value of the '{@link #getNormal() <em>Normal</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getNormal()
	 * @generated
	 * @ordered
	 */
	protected static final Triple NORMAL_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getNormal() <em>Normal</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getNormal()
	 * @generated
	 * @ordered
	 */
	protected Triple normal = NORMAL_EDEFAULT;

	/**
	 * The default value of the '{@link #getRoll() <em>Roll</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRoll()
	 * @generated
	 * @ordered
	 */
	protected static final double ROLL_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getRoll() <em>Roll</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRoll()
	 * @generated
	 * @ordered
	 */
	protected double roll = ROLL_EDEFAULT;

	/**
	 * This is true if the Roll attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean rollESet;

	/**
	 * The default value of the '{@link #isOff() <em>Off</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isOff()
	 * @generated
	 * @ordered
	 */
	protected static final boolean OFF_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isOff() <em>Off</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isOff()
	 * @generated
	 * @ordered
	 */
	protected boolean off = OFF_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected AdjustmentImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ModelPackage.Literals.ADJUSTMENT;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getWeight() {
		return weight;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setWeight(double newWeight) {
		double oldWeight = weight;
		weight = newWeight;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.ADJUSTMENT__WEIGHT, oldWeight, weight));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getDelay() {
		return delay;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setDelay(double newDelay) {
		double oldDelay = delay;
		delay = newDelay;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.ADJUSTMENT__DELAY, oldDelay, delay));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getPhase() {
		return phase;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setPhase(double newPhase) {
		double oldPhase = phase;
		phase = newPhase;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.ADJUSTMENT__PHASE, oldPhase, phase));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getSubarray() {
		return subarray;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSubarray(String newSubarray) {
		String oldSubarray = subarray;
		subarray = newSubarray;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.ADJUSTMENT__SUBARRAY, oldSubarray, subarray));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Triple getNormal() {
		return normal;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setNormal(Triple newNormal) {
		Triple oldNormal = normal;
		normal = newNormal;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.ADJUSTMENT__NORMAL, oldNormal, normal));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getRoll() {
		return roll;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setRoll(double newRoll) {
		double oldRoll = roll;
		roll = newRoll;
		boolean oldRollESet = rollESet;
		rollESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.ADJUSTMENT__ROLL, oldRoll, roll, !oldRollESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetRoll() {
		double oldRoll = roll;
		boolean oldRollESet = rollESet;
		roll = ROLL_EDEFAULT;
		rollESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, ModelPackage.ADJUSTMENT__ROLL, oldRoll, ROLL_EDEFAULT, oldRollESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetRoll() {
		return rollESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isOff() {
		return off;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setOff(boolean newOff) {
		boolean oldOff = off;
		off = newOff;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.ADJUSTMENT__OFF, oldOff, off));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case ModelPackage.ADJUSTMENT__WEIGHT:
				return getWeight();
			case ModelPackage.ADJUSTMENT__DELAY:
				return getDelay();
			case ModelPackage.ADJUSTMENT__PHASE:
				return getPhase();
			case ModelPackage.ADJUSTMENT__SUBARRAY:
				return getSubarray();
			case ModelPackage.ADJUSTMENT__NORMAL:
				return getNormal();
			case ModelPackage.ADJUSTMENT__ROLL:
				return getRoll();
			case ModelPackage.ADJUSTMENT__OFF:
				return isOff();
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
			case ModelPackage.ADJUSTMENT__WEIGHT:
				setWeight((Double)newValue);
				return;
			case ModelPackage.ADJUSTMENT__DELAY:
				setDelay((Double)newValue);
				return;
			case ModelPackage.ADJUSTMENT__PHASE:
				setPhase((Double)newValue);
				return;
			case ModelPackage.ADJUSTMENT__SUBARRAY:
				setSubarray((String)newValue);
				return;
			case ModelPackage.ADJUSTMENT__NORMAL:
				setNormal((Triple)newValue);
				return;
			case ModelPackage.ADJUSTMENT__ROLL:
				setRoll((Double)newValue);
				return;
			case ModelPackage.ADJUSTMENT__OFF:
				setOff((Boolean)newValue);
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
			case ModelPackage.ADJUSTMENT__WEIGHT:
				setWeight(WEIGHT_EDEFAULT);
				return;
			case ModelPackage.ADJUSTMENT__DELAY:
				setDelay(DELAY_EDEFAULT);
				return;
			case ModelPackage.ADJUSTMENT__PHASE:
				setPhase(PHASE_EDEFAULT);
				return;
			case ModelPackage.ADJUSTMENT__SUBARRAY:
				setSubarray(SUBARRAY_EDEFAULT);
				return;
			case ModelPackage.ADJUSTMENT__NORMAL:
				setNormal(NORMAL_EDEFAULT);
				return;
			case ModelPackage.ADJUSTMENT__ROLL:
				unsetRoll();
				return;
			case ModelPackage.ADJUSTMENT__OFF:
				setOff(OFF_EDEFAULT);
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
			case ModelPackage.ADJUSTMENT__WEIGHT:
				return weight != WEIGHT_EDEFAULT;
			case ModelPackage.ADJUSTMENT__DELAY:
				return delay != DELAY_EDEFAULT;
			case ModelPackage.ADJUSTMENT__PHASE:
				return phase != PHASE_EDEFAULT;
			case ModelPackage.ADJUSTMENT__SUBARRAY:
				return SUBARRAY_EDEFAULT == null ? subarray != null : !SUBARRAY_EDEFAULT.equals(subarray);
			case ModelPackage.ADJUSTMENT__NORMAL:
				return NORMAL_EDEFAULT == null ? normal != null : !NORMAL_EDEFAULT.equals(normal);
			case ModelPackage.ADJUSTMENT__ROLL:
				return isSetRoll();
			case ModelPackage.ADJUSTMENT__OFF:
				return off != OFF_EDEFAULT;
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
		result.append(" (weight: ");
		result.append(weight);
		result.append(", delay: ");
		result.append(delay);
		result.append(", phase: ");
		result.append(phase);
		result.append(", subarray: ");
		result.append(subarray);
		result.append(", normal: ");
		result.append(normal);
		result.append(", roll: ");
		if (rollESet) result.append(roll); else result.append("<unset>");
		result.append(", off: ");
		result.append(off);
		result.append(')');
		return result.toString();
	}

} //AdjustmentImpl
