/**
 */
package org.pulsearray.model.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.pulsearray.model.CylinderLayout;
import org.pulsearray.model.ModelFactory;
import org.pulsearray.model.ModelPackage;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Cylinder Layout</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.pulsearray.model.impl.CylinderLayoutImpl#getRows <em>Rows</em>}</li>
 *   <li>{@link org.pulsearray.model.impl.CylinderLayoutImpl#getColumns <em>Columns</em>}</li>
 *   <li>{@link org.pulsearray.model.impl.CylinderLayoutImpl#getRowSpacing <em>Row Spacing</em>}</li>
 *   <li>{@link org.pulsearray.model.impl.CylinderLayoutImpl#getSpan <em>Span</em>}</li>
 * </ul>
 *
 * @generated
 */
public class CylinderLayoutImpl extends ConformalLayoutImpl implements CylinderLayout {
	/**
	 * The default value of the '{@link #getRows() <em>Rows</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRows()
	 * @generated
	 * @ordered
	 */
	protected static final int ROWS_EDEFAULT = 4;

	/**
	 * The cached value of the '{@link #getRows() <em>Rows</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRows()
	 * @generated
	 * @ordered
	 */
	protected int rows = ROWS_EDEFAULT;

	/**
	 * The default value of the '{@link #getColumns() <em>Columns</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getColumns()
	 * @generated
	 * @ordered
	 */
	protected static final int COLUMNS_EDEFAULT = 16;

	/**
	 * The cached value of the '{@link #getColumns() <em>Columns</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getColumns()
	 * @generated
	 * @ordered
	 */
	protected int columns = COLUMNS_EDEFAULT;

	/**
	 * The default value of the '{@link #getRowSpacing() <em>Row Spacing</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRowSpacing()
	 * @generated
	 * @ordered
	 */
	protected static final double ROW_SPACING_EDEFAULT = ((Double)ModelFactory.eINSTANCE.createFromString(ModelPackage.eINSTANCE.getLength(), "25 mm")).doubleValue();

	/**
	 * The cached value of the '{@link #getRowSpacing() <em>Row Spacing</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRowSpacing()
	 * @generated
	 * @ordered
	 */
	protected double rowSpacing = ROW_SPACING_EDEFAULT;

	/**
	 * The default value of the '{@link #getSpan() <em>Span</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSpan()
	 * @generated
	 * @ordered
	 */
	protected static final double SPAN_EDEFAULT = ((Double)ModelFactory.eINSTANCE.createFromString(ModelPackage.eINSTANCE.getAngle(), "360 deg")).doubleValue();

	/**
	 * The cached value of the '{@link #getSpan() <em>Span</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSpan()
	 * @generated
	 * @ordered
	 */
	protected double span = SPAN_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected CylinderLayoutImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ModelPackage.Literals.CYLINDER_LAYOUT;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getRows() {
		return rows;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setRows(int newRows) {
		int oldRows = rows;
		rows = newRows;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.CYLINDER_LAYOUT__ROWS, oldRows, rows));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getColumns() {
		return columns;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setColumns(int newColumns) {
		int oldColumns = columns;
		columns = newColumns;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.CYLINDER_LAYOUT__COLUMNS, oldColumns, columns));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getRowSpacing() {
		return rowSpacing;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setRowSpacing(double newRowSpacing) {
		double oldRowSpacing = rowSpacing;
		rowSpacing = newRowSpacing;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.CYLINDER_LAYOUT__ROW_SPACING, oldRowSpacing, rowSpacing));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getSpan() {
		return span;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSpan(double newSpan) {
		double oldSpan = span;
		span = newSpan;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.CYLINDER_LAYOUT__SPAN, oldSpan, span));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case ModelPackage.CYLINDER_LAYOUT__ROWS:
				return getRows();
			case ModelPackage.CYLINDER_LAYOUT__COLUMNS:
				return getColumns();
			case ModelPackage.CYLINDER_LAYOUT__ROW_SPACING:
				return getRowSpacing();
			case ModelPackage.CYLINDER_LAYOUT__SPAN:
				return getSpan();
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
			case ModelPackage.CYLINDER_LAYOUT__ROWS:
				setRows((Integer)newValue);
				return;
			case ModelPackage.CYLINDER_LAYOUT__COLUMNS:
				setColumns((Integer)newValue);
				return;
			case ModelPackage.CYLINDER_LAYOUT__ROW_SPACING:
				setRowSpacing((Double)newValue);
				return;
			case ModelPackage.CYLINDER_LAYOUT__SPAN:
				setSpan((Double)newValue);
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
			case ModelPackage.CYLINDER_LAYOUT__ROWS:
				setRows(ROWS_EDEFAULT);
				return;
			case ModelPackage.CYLINDER_LAYOUT__COLUMNS:
				setColumns(COLUMNS_EDEFAULT);
				return;
			case ModelPackage.CYLINDER_LAYOUT__ROW_SPACING:
				setRowSpacing(ROW_SPACING_EDEFAULT);
				return;
			case ModelPackage.CYLINDER_LAYOUT__SPAN:
				setSpan(SPAN_EDEFAULT);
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
			case ModelPackage.CYLINDER_LAYOUT__ROWS:
				return rows != ROWS_EDEFAULT;
			case ModelPackage.CYLINDER_LAYOUT__COLUMNS:
				return columns != COLUMNS_EDEFAULT;
			case ModelPackage.CYLINDER_LAYOUT__ROW_SPACING:
				return rowSpacing != ROW_SPACING_EDEFAULT;
			case ModelPackage.CYLINDER_LAYOUT__SPAN:
				return span != SPAN_EDEFAULT;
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
		result.append(" (rows: ");
		result.append(rows);
		result.append(", columns: ");
		result.append(columns);
		result.append(", rowSpacing: ");
		result.append(rowSpacing);
		result.append(", span: ");
		result.append(span);
		result.append(')');
		return result.toString();
	}

} //CylinderLayoutImpl
