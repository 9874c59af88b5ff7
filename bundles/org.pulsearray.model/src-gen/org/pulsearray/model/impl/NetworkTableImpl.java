/**
 */
package org.pulsearray.model.impl;

import org.eclipse.emf.ecore.EClass;

import org.pulsearray.model.ModelPackage;
import org.pulsearray.model.NetworkTable;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Network Table</b></em>'.
 * <!-- end-user-doc -->
 *
 * @generated
 */
public class NetworkTableImpl extends TableImpl implements NetworkTable {
	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected NetworkTableImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ModelPackage.Literals.NETWORK_TABLE;
	}

} //NetworkTableImpl
